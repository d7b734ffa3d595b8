/** The global that wasm-bindgen's script defines for the workers in src/bin. Only bench.rs measures. */
declare const wasm_bindgen: {
  (options: { module_or_path: string }): Promise<{ memory: WebAssembly.Memory }>;
  release(): string;
  answer(request: Uint8Array, attachment: Uint8Array): Uint8Array<ArrayBuffer>;
  measure(problem: string, seed: number, method: string, gap: number, rounds: number): Float64Array;
  measure_answer(problem: string, times: number): Float64Array;
};
