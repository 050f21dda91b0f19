import { skipToken, useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useViewer } from '../account/viewer.js';
import { FirstSale } from '../generated/operations.js';
import { t } from './messages.js';

/** Leads an admin to the first-run guide, until something has been sold. */
export function GuideLink(): ReactNode {
  const { data } = useQuery(FirstSale, useViewer().hasAccess('ADMIN') ? {} : skipToken);
  return (
    data?.sales.nodes.length === 0 && (
      <div className="card heading">
        <b>{t('guideIntro')}</b>
        <Link className="button primary" href="/organize/start">
          {t('setUp')}
        </Link>
      </div>
    )
  );
}
