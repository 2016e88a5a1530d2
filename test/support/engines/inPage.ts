// These functions are sent to the page as text, so each stands alone.

/** One step of a search for elements. */
export type Step =
  | { css: string }
  | { text: string }
  | { role: string; name?: string | { pattern: string }; checked?: boolean; level?: number }
  | { nth: number };

export function findElements(steps: Step[]): Element[] {
  const implicit: Record<string, string> = {
    button: 'button',
    link: 'a[href]',
    heading: 'h1,h2,h3,h4,h5,h6',
    textbox: 'textarea,input:not([type]),input[type=text]',
  };
  const holds = (text: string | null, wanted: string | { pattern: string }) =>
    typeof wanted === 'string'
      ? !!text?.toLowerCase().includes(wanted.toLowerCase())
      : new RegExp(wanted.pattern).test(text ?? '');
  const nameOf = (element: Element) =>
    document.getElementById(element.getAttribute('aria-labelledby') ?? '')?.textContent ??
    element.getAttribute('aria-label') ??
    element.textContent;

  return steps.reduce<Element[]>(
    (found, step) => {
      if ('nth' in step) return found.slice(step.nth).slice(0, 1);
      const within = (css: string) => found.flatMap((one) => [...one.querySelectorAll(css)]);
      if ('css' in step) return within(step.css);
      if ('text' in step) {
        const matches = (element: Element) => holds(element.textContent, step.text);
        return within('body :not(script,style)').filter(
          (element) => matches(element) && ![...element.children].some(matches),
        );
      }
      const { role, name, checked, level } = step;
      return within(`[role=${role}],:is(${implicit[role] ?? ''}):not([role])`).filter(
        (element) =>
          element.checkVisibility() &&
          !element.closest('[aria-hidden=true]') &&
          (name === undefined || holds(nameOf(element), name)) &&
          (checked === undefined || element.matches('[aria-checked=true],:checked') === checked) &&
          (level === undefined || element.matches(`[aria-level="${level}"],h${level}`)),
      );
    },
    [document as unknown as Element],
  );
}

/** Notes what a browser's console would show as an error or a warning. */
export function noteProblems(): void {
  const problems: string[] = [];
  Object.defineProperty(window, 'unreadProblems', { value: problems });
  for (const level of ['error', 'warn'] as const) {
    const log = console[level];
    console[level] = (...parts) => (problems.push(parts.map(String).join(' ')), log(...parts));
  }
  const hear = (event: ErrorEvent) =>
    problems.push(event.message ?? `Failed to load ${(event.target as Element).outerHTML}`);
  addEventListener('error', hear, true);
  addEventListener('unhandledrejection', ({ reason }) => problems.push(String(reason)));
  addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI }) =>
    problems.push(`The policy's ${violatedDirective} refused ${blockedURI}`),
  );
}

/** Runs a test's code, and gives what came of it as JSON, with the page's problems so far. */
export async function answer(code: () => unknown): Promise<string> {
  const outcome = await (async () => ({ value: await code() }))().catch((error) => ({
    error: `${error}\n${error?.stack}`,
  }));
  const problems = (window as { unreadProblems?: string[] }).unreadProblems?.splice(0) ?? [];
  return JSON.stringify({ ...outcome, problems });
}

export function fixTime(time: number): void {
  window.Date = new Proxy(Date, {
    construct: (Real, given) => Reflect.construct(Real, given.length ? given : [time]),
  });
  Date.now = () => time;
}
