import type { ReactNode } from 'react';
import { KEY_CHARACTERISTICS, MASKS } from '../../../core/driver/input/symbols.ts';
import type { InputSummary } from '../../../worker/input/list-summary.ts';
import { Section } from '../../kit/layout.tsx';
import { attempt } from '../../kit/notices.ts';
import { service } from '../../machine/services.ts';
import styles from './Input.module.css';

const BITS = { ...KEY_CHARACTERISTICS, ...MASKS };

type Setting = readonly [of: 'keyboard' | 'system' | 'pointerSetup', symbol: keyof typeof BITS, label: string];

const GROUPS: Readonly<Record<string, readonly Setting[]>> = {
  'Active keyboard': [
    ['keyboard', 'QV$M_KEY_AUTORPT', 'Autorepeat'],
    ['keyboard', 'QV$M_KEY_KEYCLICK', 'Keyclick'],
  ],
  'Releases too, of': [
    ['keyboard', 'QV$M_KEY_UDF6', 'F6–F10'],
    ['keyboard', 'QV$M_KEY_UDF11', 'F11–F14'],
    ['keyboard', 'QV$M_KEY_UDHELPDO', 'Help, Do'],
    ['keyboard', 'QV$M_KEY_UDF17', 'F17–F20'],
    ['keyboard', 'QV$M_KEY_UDE1', 'E1–E6'],
    ['keyboard', 'QV$M_KEY_UDARROW', 'Arrows'],
    ['keyboard', 'QV$M_KEY_UDNUMKEY', 'Keypad'],
  ],
  Systemwide: [
    ['pointerSetup', 'QV$M_PTR_LEFT_HAND', 'Left-handed mouse'],
    ['pointerSetup', 'QV$M_PTR_INVERT_STYLUS', 'Inverted stylus'],
    ['system', 'QV$M_SYS_SCRSAV', 'Go dark when idle'],
  ],
};

export function Characteristics({ summary }: { readonly summary: InputSummary }): ReactNode {
  const owners = summary.functionKeys.flatMap((channel, index) =>
    channel ? [`F${index + 1}: channel ${channel}`] : [],
  );
  return (
    <Section title="Characteristics">
      <dl className={styles.settings}>
        {Object.entries(GROUPS).map(([title, settings]) => (
          <div key={title}>
            <dt>{title}</dt>
            <dd>
              {settings.map(([of, symbol, label]) => (
                <label key={symbol} title={symbol}>
                  <input
                    type="checkbox"
                    disabled={summary[of] === undefined}
                    checked={((summary[of] ?? 0) & BITS[symbol]) !== 0}
                    onChange={({ target: { checked } }) =>
                      attempt(() => service('lists').setCharacteristic(of, BITS[symbol], checked))
                    }
                  />
                  {label}
                </label>
              ))}
            </dd>
          </div>
        ))}
        <div>
          <dt>Reserved keys</dt>
          <dd>{owners.join(', ') || 'No channel has enabled F1 to F5'}</dd>
        </div>
      </dl>
    </Section>
  );
}
