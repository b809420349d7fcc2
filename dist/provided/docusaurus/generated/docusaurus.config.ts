import * as site from 'docs-action:site';
import type { SiteData } from '../shared/data.ts';

export default (site as SiteData).siteConfig;
