import { layOut } from '../structure.ts';

const RETURN_FIELDS = [
  'L_RETURN_FLINK',
  'L_RETURN_BLINK',
  'L_RETURN_LARGE_FLINK',
  'L_RETURN_LARGE_BLINK',
  'W_SMALL_DOP_SIZE',
  'W_LARGE_DOP_SIZE',
  'L_APPLICATION_RESERVED',
] as const;

/** The return queue structure. */
export const RET = layOut(
  0,
  RETURN_FIELDS.map((name) => `RET$${name}` as const),
);
export const RET_LENGTH = 24;

/** The DOP queue structure: the request queue's header, then a return queue structure. */
export const REQ = layOut(0, [
  'REQ$L_REQUEST_FLINK',
  'REQ$L_REQUEST_BLINK',
  ...RETURN_FIELDS.map((name) => `REQ$${name}` as const),
]);
export const REQ_LENGTH = 32;

/** An update region definition. */
export const URD = layOut(0, [
  'URD$W_X_MIN',
  'URD$W_Y_MIN',
  'URD$W_X_MAX',
  'URD$W_Y_MAX',
  'URD$W_X_BASE',
  'URD$W_Y_BASE',
]);
export const URD_LENGTH = 12;

export const VIEWPORT_CODES = {
  IO$C_QD_GET_VIEWPORT_ID: 32,
  IO$C_QD_SET_VIEWPORT_REGIONS: 33,
  IO$C_QD_START: 34,
  IO$C_QD_STOP: 35,
  IO$C_QD_SUSPEND_VP: 36,
  IO$C_QD_RESUME_VP: 37,
  IO$C_QD_HOLD: 38,
  IO$C_QD_NOHOLD: 39,
  IO$C_QD_OCCLUDED_SUSPEND: 40,
  IO$C_QD_GET_FREE_DOPS: 41,
  IO$C_QD_EXECUTE_DEFERRED: 42,
  IO$C_QD_DELETE_DEFERRED: 43,
  IO$C_QD_DEFERRED_HOLD: 44,
} as const;

export const VIEWPORT_SYMBOLS = {
  ...RET,
  ...REQ,
  ...URD,
  ...VIEWPORT_CODES,
  RET$K_LENGTH: RET_LENGTH,
  RET$C_LENGTH: RET_LENGTH,
  REQ$K_LENGTH: REQ_LENGTH,
  REQ$C_LENGTH: REQ_LENGTH,
  REQ$K_RETURN_OFFSET: REQ.REQ$L_RETURN_FLINK,
  URD$C_LENGTH: URD_LENGTH,
} as const;
