/** 1234567 as "1,234,567". Written out because loading `Intl` takes longer than a short run. */
export function grouped(count: number | bigint): string {
	return String(count).replaceAll(/(?<=^-?\d+)(?=(?:\d{3})+(?:\.|$))/g, ',');
}

export function counted(count: number, one: string, many = `${one}s`): string {
	return `${grouped(count)} ${count === 1 ? one : many}`;
}

export function accesses(count: number): string {
	return counted(count, 'access', 'accesses');
}

/** To at most so many decimals, with no trailing zeros. */
export function decimal(value: number, decimals = 2): string {
	return String(Number(value.toFixed(decimals)));
}

export function binary(byte: number): string {
	return byte.toString(2).padStart(8, '0');
}

/** A share as a percentage. It takes more decimals rather than round to 0% or 100% what is neither. */
export function percent(share: number | undefined, decimals = 2): string {
	if (share === undefined) {
		return '-';
	}

	const text = decimal(100 * share, decimals);
	const isMisleading = (text === '0' || text === '100') && share > 0 && share < 1;
	return isMisleading && decimals < 6 ? percent(share, decimals + 1) : `${text}%`;
}

const timeUnits = [['s', 1e9], ['ms', 1e6], ['us', 1e3]] as const;

/** Seven digits, so that 100 ns still shows beside 10 ms. */
export function time(nanoseconds: number | undefined): string {
	if (nanoseconds === undefined) {
		return '-';
	}

	const [unit, size] = timeUnits.find(([, size]) => nanoseconds >= size) ?? ['ns', 1];
	return `${Number((nanoseconds / size).toPrecision(7))} ${unit}`;
}

/** To three digits, which is as many as an audience takes in. */
export function roundedTime(nanoseconds: number | undefined): string {
	return time(nanoseconds && Number(nanoseconds.toPrecision(3)));
}

export function size(bytes: number): string {
	const power = [6, 5, 4, 3, 2, 1].find(power => bytes % (1024 ** power) === 0);
	return power === undefined ? counted(bytes, 'byte') : `${bytes / (1024 ** power)} ${' KMGTPE'[power]}iB`;
}
