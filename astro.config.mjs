import { unified } from '@astrojs/markdown-remark';
import starlight from '@astrojs/starlight';
import { defineConfig } from 'astro/config';
import remarkMath from 'remark-math';
import { authorTags } from './integrations/author-tags.ts';
import { mathsPlugins } from './integrations/maths.ts';
import { offline } from './integrations/offline.ts';
import { relocatable } from './integrations/relocatable.ts';
import { samplesAtBuild } from './integrations/samples-at-build.ts';
import { adaptSearch } from './integrations/search.ts';
import { modelsStayInWorkers, pureModules } from './integrations/small-scripts.ts';

export default defineConfig({
  trailingSlash: 'always',
  prefetch: false,
  devToolbar: { enabled: false },
  markdown: { processor: unified({ remarkPlugins: [remarkMath, authorTags], rehypePlugins: mathsPlugins }) },
  integrations: [
    starlight({
      title: 'Convolution and Back',
      description: 'An interactive textbook on filtering, the FFT and deconvolution.',
      tableOfContents: false,
      // Its links could not be relative: a server shows it at any depth.
      disable404Route: true,
      markdown: { processedDirs: ['./content'] },
      customCss: ['./src/styles/index.css'],
      routeMiddleware: './src/layout/pagination.ts',
      components: {
        Head: './src/layout/Head.astro',
        PageTitle: './src/layout/PageTitle.astro',
        Sidebar: './src/layout/Sidebar.astro',
      },
      expressiveCode: {
        themes: ['github-dark-default', 'github-light-default'],
        useStarlightUiThemeColors: true,
        styleOverrides: {
          borderRadius: '0.4rem',
          codeFontSize: '0.8rem',
          frames: { shadowColor: 'transparent' },
        },
      },
    }),
    relocatable(),
    offline(),
  ],
  vite: {
    // Found only when a figure loads, these would make the dev server reload the page.
    optimizeDeps: {
      include: [
        '@observablehq/plot',
        'comlink',
        'd3-array',
        'd3-scale',
        'd3-scale-chromatic',
        'fast-png',
        'fft.js',
        'mathjs',
        'ml-matrix',
        'papaparse',
        'uqr',
      ],
    },
    plugins: [pureModules(), modelsStayInWorkers(), samplesAtBuild(), adaptSearch()],
    worker: { format: 'es', plugins: () => [pureModules()] },
  },
});
