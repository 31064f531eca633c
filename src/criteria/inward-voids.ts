/** The option of the two criteria that would otherwise report the way in which most exporters write a void. */
export const INWARD_VOID_OPTION = {
  accept_inward_void_shells:
    'Accept a void whose orientation is false although its faces already point into the cavity, as most exporters write it.',
};
