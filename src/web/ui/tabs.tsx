import { useEffect, useRef, type ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { common } from '../messages.js';

export interface Tab {
  /** It follows `base`. The first tab's is empty. */
  readonly path: string;
  readonly name: string;
  readonly content: ReactNode;
}

/** Parts of a page, each with an address of its own. A tab that is false is left out. */
export function Tabs({ base, tabs }: { base: string; tabs: readonly (Tab | false)[] }): ReactNode {
  const [current] = useLocation();
  const offered = tabs.filter((tab) => tab !== false);
  const shown = offered.find(({ path }) => base + path === current) ?? offered[0];
  const row = useRef<HTMLElement>(null);
  useEffect(() => {
    // On a phone, the row scrolls.
    row.current
      ?.querySelector('[aria-current]')
      ?.scrollIntoView({ block: 'nearest', inline: 'center' });
  }, [current]);
  return (
    <>
      <nav ref={row} className="tabs" aria-label={common('pageParts')}>
        {offered.map((tab) => (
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
