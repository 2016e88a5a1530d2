declare module 'sucrase/dist/esm/parser/index.js' {
  export function parse(
    source: string,
    isJsx: boolean,
    isTypeScript: boolean,
    isFlow: boolean,
  ): { tokens: { start: number; end: number; isType: boolean }[] };
}
