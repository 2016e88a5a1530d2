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
  const [printed] = useState(() => page?.print?.());
  if (!printed) return null;
  const { id, framework, values, manifest } = printed;
  return (
    <>
      {isServerPass && <style {...rawText(framework, nonce)} />}
      {/* This one stays, for the parts that hydrate later. */}
      <style id={id} data-lv-rules={manifest} {...rawText(values, nonce)} />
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
