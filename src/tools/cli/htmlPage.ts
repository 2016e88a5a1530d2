import { REPORT_STYLES } from './reportStyles';

export const escape = (text: string): string =>
  text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

export const colors = (text: string, background: string): string =>
  `style="color:${escape(text)};background:${escape(background)}"`;

/** A page that needs no other file, and can run no script. `title` and `body` are HTML. */
export const htmlPage = (signature: string, title: string, body: string): string => `<!doctype html>
${signature}
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title>
<style>${REPORT_STYLES}</style>
</head>
<body>
${body}
</body>
</html>
`;
