import type { DopField } from '../../../core/driver/dops/dissect.ts';
import type { DopView } from '../../../worker/services/queues.ts';

interface FieldGroup {
  readonly title: string;
  readonly fields: readonly DopField[];
}

const RESERVED_FIELDS = /B_TYPE|SUB_TYPE|RESERVED|FILLER/;

const ESSENTIAL_FIELDS = ['DOP$W_ITEM_TYPE', 'DOP$W_OPCOUNT', 'DOP$W_MODE', 'DOP$L_FCOLOR'];

/** What the DOP draws and where comes first. In the packet's own order, that lies below the links and reserved fields. */
export function groupsOf({ common, unique, operation }: DopView): FieldGroup[] {
  const isReserved = ({ name }: DopField): boolean => RESERVED_FIELDS.test(name);
  const isOther = (field: DopField): boolean => !isReserved(field) && !ESSENTIAL_FIELDS.includes(field.name);
  return [
    {
      title: 'Common block',
      fields: ESSENTIAL_FIELDS.flatMap((name) => common.filter((field) => field.name === name)),
    },
    { title: 'Variable block', fields: operation.filter(isOther) },
    { title: 'Unique block', fields: unique },
    { title: 'Rest of the Common block', fields: common.filter(isOther) },
    { title: 'Reserved', fields: [...common, ...operation].filter(isReserved) },
  ].filter(({ fields }) => fields.length > 0);
}
