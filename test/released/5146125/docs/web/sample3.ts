import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { theming } from './theme';

const markup = renderToStaticMarkup(createElement(theming.ThemeScript));

export default {
  plugins: [
    {
      name: 'theme-script',
      transformIndexHtml: (html: string) => html.replace('</head>', () => `${markup}</head>`),
    },
  ],
};
