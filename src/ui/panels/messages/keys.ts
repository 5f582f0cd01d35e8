/** The keys of the message list. */
export const LIST_KEYS = {
  stepForward: { keys: 'ArrowRight', does: 'Step forward a message' },
  stepBack: { keys: 'ArrowLeft', does: 'Step back a message' },
  frameForward: { keys: 'Shift+ArrowRight', does: 'Step forward a frame' },
  frameBack: { keys: 'Shift+ArrowLeft', does: 'Step back a frame' },
  playTo: { keys: 'Enter', does: 'Show the picture as of the selected row' },
  play: { keys: 'P', does: 'Play or stop' },
  follow: { keys: 'L', does: 'Go to the end, or back to live' },
  nextProblem: { keys: 'N', does: 'Next problem' },
  previousProblem: { keys: 'Shift+N', does: 'Previous problem' },
  deselect: { keys: 'Escape', does: 'Select nothing' },
} as const;
