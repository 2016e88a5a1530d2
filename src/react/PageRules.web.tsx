import { useState, type ReactNode } from 'react';
import type { ServerPage } from '../core/store/serverPage';
import { rawText } from './rawText';
import { useIsServerPass } from './useIsServerPass';

interface Props {
  page?: ServerPage;
  nonce?: string;
  children?: ReactNode;
}

function Printed({ page, nonce }: Props) {
  const isServerPass = useIsServerPass();
  // Made once, since React would write the text again for a new element.
  const [[framework, values]] = useState(() => {
    const printed = isServerPass && page?.print?.();
    if (!printed) return [];
    return [
      <style {...rawText(printed.framework, nonce)} />,
      <style data-lv-rules={printed.manifest} {...rawText(printed.values, nonce)} />,
    ];
  });
  // The values stay, for the parts that hydrate later.
  return (
    <>
      {isServerPass && framework}
      {values}
    </>
  );
}

// A component of its own, since React skips it when it resumes a page whose rules it has printed.
const Open = ({ page }: Props) => page?.open?.() ?? null;

/** Follows its children with the rules of the sheets that they used on the server. */
export const PageRules = ({ children, ...props }: Props): ReactNode => (
  <>
    <Open {...props} />
    {children}
    <Printed {...props} />
  </>
);
