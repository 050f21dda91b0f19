import type { ComponentProps, ReactNode } from 'react';
import { searchVendors } from '../api/searches.js';
import { common } from '../messages.js';
import { Picker } from '../ui/picker.js';
import { useViewer } from './viewer.js';

/** Whose a record is, as the field `vendorId`. Only an admin chooses: a manager's is their own vendor's. */
export function VendorPicker(
  props: Omit<ComponentProps<typeof Picker>, 'label' | 'search'>,
): ReactNode {
  return (
    useViewer().hasAccess('ADMIN') && (
      <Picker label={common('vendor')} name="vendorId" search={searchVendors} {...props} />
    )
  );
}
