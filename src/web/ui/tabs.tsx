import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { common } from '../messages.js';

export interface Tab {
  /** It follows `base`. The first tab's is empty. */
  readonly path: string;
  readonly name: string;
  readonly content: ReactNode;
}

/** Parts of a page, each with an address of its own. */
export function Tabs({ base, tabs }: { base: string; tabs: readonly Tab[] }): ReactNode {
  const [current] = useLocation();
  const shown = tabs.find(({ path }) => base + path === current) ?? tabs[0];
  return (
    <>
      <nav className="tabs" aria-label={common('pageParts')}>
        {tabs.map((tab) => (
          <Link
            key={tab.path}
            href={base + tab.path}
            aria-current={tab === shown ? 'page' : undefined}
          >
            {tab.name}
          </Link>
        ))}
      </nav>
      {shown?.content}
    </>
  );
}
