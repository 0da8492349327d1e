export const [HEBREW, LRM, RLM, LRE, RLE, PDF] = '\u05d0\u200e\u200f\u202a\u202b\u202c';
