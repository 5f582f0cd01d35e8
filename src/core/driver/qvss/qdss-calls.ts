import { demand } from '../../system/conditions.ts';
import { DRAWING_SYMBOLS } from '../drawing.ts';
import { FUNCTIONS } from '../services.ts';

const QDSS_CODES = Object.entries(DRAWING_SYMBOLS).filter(([name]) => name.startsWith('IO$C_QD_'));
const QDSS_FUNCTIONS = ['IO$_QDREAD', 'IO$_QDWRITE'] as const;

/** For a call that a QVSS has no service for. */
export function refuseQdssCall(func: number, code: number | undefined): void {
  const name =
    QDSS_CODES.find(([, value]) => value === code)?.[0] ??
    QDSS_FUNCTIONS.find((other) => FUNCTIONS[other] === (func & ~FUNCTIONS.IO$M_QD_INSERT_DOP));
  demand(name === undefined, `${name} needs a QDSS, and this machine is a QVSS`, 'SS$_ILLIOFUNC');
}
