import type { ReactNode } from 'react';
import { common } from '../messages.js';

export function PrintButton(): ReactNode {
  return (
    <button
      type="button"
      onClick={() => {
        print();
      }}
    >
      {common('print')}
    </button>
  );
}
