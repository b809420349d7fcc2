// The module `vitepress/theme`. Our frame takes the place of its layout, so the theme itself is empty.
import type { Component } from 'vue';

export { VPBadge } from './badge.ts';
export { VPButton, VPImage, VPLink, VPSocialLink, VPSocialLinks } from './links.ts';
export { VPFeatures, VPSponsors, VPTeamMembers, VPTeamPage, VPTeamPageSection, VPTeamPageTitle } from './sections.ts';

const Layout: Component = () => null;

export default { Layout, enhanceApp(): void {} };
