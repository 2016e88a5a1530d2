import { useState, type ReactNode } from 'react';
import type { Scope } from '../core/store/scope';
import { hideUntil } from '../css/valueClasses';
import { rawText } from './rawText';
import { useIsServerPass } from './useIsServerPass';

interface Props {
  scope: Scope;
  nonce?: string;
  children?: ReactNode;
}

// A component of its own, since React skips it when it resumes a page whose rules it has printed.
function Open({ scope: { page, store }, nonce }: Props) {
  page?.open?.();
  if (!useIsServerPass() || !page?.print) return null;
  return <style {...rawText(hideUntil(`[data-lv-end=${store.device.id}]`), nonce)} />;
}

function Printed({ scope: { page, store }, nonce }: Props) {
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
      {isServerPass && values && <template data-lv-end={store.device.id} />}
    </>
  );
}

/** Follows its children with the rules of the sheets that they used on the server. */
export const PageRules = ({ children, ...props }: Props): ReactNode => (
  <>
    <Open {...props} />
    {children}
    <Printed {...props} />
  </>
);
