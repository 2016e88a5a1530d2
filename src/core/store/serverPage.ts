/** What one sheet needs in a page. */
export interface SheetRules {
  /** Stands for the sheet's CSS. */
  readonly id: string;
  /** The rules of its value classes: see css/valueClasses.ts. */
  readonly rules: readonly string[];
  /** What react-native-web compiles for it, each as JSON. */
  readonly declarations: readonly string[];
}

/** The style elements that follow a provider's children. */
export interface PrintedRules {
  /** react-native-web's own rules, which are needed until it has them in the browser. */
  readonly framework: string;
  readonly values: string;
  /** Tells the browser what was printed. */
  readonly manifest: string;
}

/**
 * The rules in the HTML of one provider. A server gathers them as it renders, and a browser reads
 * them back, so that hydration repeats what the server did.
 */
export interface ServerPage {
  /** Called as the render reaches the provider's children. */
  open?(): void;
  /** Whether the page has a sheet's rules. Between `open` and `print`, asking adds them. */
  carries?(sheet: SheetRules): boolean;
  /** In a browser it gives blanks, and hydration leaves the server's text in their place. */
  print?(): PrintedRules;
}
