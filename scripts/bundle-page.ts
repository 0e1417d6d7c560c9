export async function bundlePage(_target: string): Promise<void> {}
