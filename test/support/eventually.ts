/** Waits for an assertion to hold, and fails with its last error. */
export async function eventually<Value>(assertion: () => Value, timeout = 10_000) {
  for (const deadline = Date.now() + timeout; ;) {
    try {
      return await assertion();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 25));
    }
  }
}
