const isObject = (value: unknown) => !!value && typeof value === 'object';

/** Whether React Native's `Text` tells these children that they stand inside text, as only it can. */
export const mayHoldText = (children: unknown): boolean =>
  Array.isArray(children) ? children.length > 3 || children.some(isObject) : isObject(children);
