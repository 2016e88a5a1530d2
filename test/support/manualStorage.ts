export interface Call {
  answer(): void;
  reject(): void;
}

/** An async storage whose calls are answered by the test, in any order. */
export function manualStorage(initial: string | null = null) {
  const storage = {
    disk: initial,
    reads: [] as Call[],
    writes: [] as Call[],
    getItem: () => call<string | null>(storage.reads, () => storage.disk),
    setItem: (_key: string, value: string) => call(storage.writes, () => (storage.disk = value)),
  };
  const call = <Value>(calls: Call[], perform: () => Value) =>
    new Promise<Value>((resolve, reject) =>
      calls.push({
        answer: () => resolve(perform()),
        reject: () => reject(new Error('storage failed')),
      }),
    );
  return storage;
}

export async function flushPromises() {
  for (let i = 0; i < 10; i++) await Promise.resolve();
}
