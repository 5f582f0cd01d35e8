/** How many of the messages that wrote a pixel are listed. */
export const MAX_WRITERS = 50;
