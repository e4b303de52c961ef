export interface Device {
  os: 'ios' | 'android';
  version: number;
  locale?: string;
}

export declare const devices: Device[];
export declare const pairs: [os: string, version: number][];
export declare const mixed: (string | number)[][];
export declare const untyped: ReturnType<typeof JSON.parse>;
export declare const dates: Date[];
export declare const uniqueDevices: Set<Device>;
export const frozen = [
  ['ios', 17],
  ['android', 14],
] as const;
