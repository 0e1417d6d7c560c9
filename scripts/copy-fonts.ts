export async function copyFonts(_target: string): Promise<void> {}
