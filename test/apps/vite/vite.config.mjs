import tailwind from '@tailwindcss/vite';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { ThemeScript } from './theme.js';

const themeScript = {
  name: 'theme-script',
  transformIndexHtml: (html) =>
    html.replace('</head>', () => `${renderToStaticMarkup(createElement(ThemeScript))}</head>`),
};

export default { plugins: [tailwind(), themeScript] };
