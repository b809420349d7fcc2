import starlight from '@astrojs/starlight';

export default { site: 'https://example.com', integrations: [starlight({ title: 'Stock' })] };
