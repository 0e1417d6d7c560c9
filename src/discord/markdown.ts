/** Text that is safe to send: ours, or users' after escaping. Replies take nothing else. */
class SafeMarkdown {
  constructor(readonly source: string) {}
}

export type Markdown = SafeMarkdown;

/** Strings are escaped. `false` and `undefined` give nothing, so that parts can be conditional. */
export type Part = Markdown | string | number | false | undefined;

const ZERO_WIDTH_SPACE = '\u200b';

/** Markdown in which the template is ours and every `${}` stays text. */
export function md(template: TemplateStringsArray, ...parts: readonly Part[]): Markdown {
  return new SafeMarkdown(
    template.reduce((source, ours, index) => source + sourceOf(parts[index - 1]) + ours),
  );
}

export function join(parts: readonly Part[], separator: string): Markdown {
  const present = parts.filter((part) => part !== false && part !== undefined);
  return new SafeMarkdown(present.map(sourceOf).join(separator));
}

export function lines(...parts: readonly Part[]): Markdown {
  return join(parts, '\n');
}

/** Inline code that shows the text exactly, with control characters as their symbols. */
export function code(text: string): Markdown {
  const shown = text.replace(/\p{Cc}/gu, controlSymbol);
  if (!shown.includes('`')) return new SafeMarkdown(`\`${shown || ' '}\``);
  return new SafeMarkdown(`\`\` ${shown.replace(/`(?=`)/g, `\`${ZERO_WIDTH_SPACE}`)} \`\``);
}

/** A code block, or `undefined` if the text would close it and must go as a file to stay exact. */
export function codeBlock(text: string): Markdown | undefined {
  return text.includes('```') ? undefined : new SafeMarkdown(`\`\`\`\n${text}\n\`\`\``);
}

export function userMention(id: string): Markdown {
  return new SafeMarkdown(`<@${BigInt(id)}>`);
}

export function roleMention(id: string): Markdown {
  return new SafeMarkdown(`<@&${BigInt(id)}>`);
}

export function channelMention(id: string): Markdown {
  return new SafeMarkdown(`<#${BigInt(id)}>`);
}

const timeStyles = { relative: 'R', date: 'd', full: 'f' } as const;

/** A moment that each reader sees in their own time zone. */
export function time(moment: Date, style: keyof typeof timeStyles): Markdown {
  return new SafeMarkdown(`<t:${Math.floor(moment.getTime() / 1000)}:${timeStyles[style]}>`);
}

function sourceOf(part: Part): string {
  if (part instanceof SafeMarkdown) return part.source;
  if (typeof part === 'number') return part.toLocaleString('en-US');
  return part ? escapeText(part) : '';
}

function escapeText(text: string): string {
  return (
    text
      .replace(/[\\*_~`|[\]<]/g, '\\$&')
      .replace(/^(\s*)([#>+-])/gm, '$1\\$2')
      .replace(/^(\s*\d+)\.(?=\s)/gm, '$1\\.')
      .replace(/@(?=everyone|here)/g, `@${ZERO_WIDTH_SPACE}`)
      // No escape stops a link or an invite; only a break in it does.
      .replace(/:(?=\/\/)|\.(?=(gg|com|gift|new)\/)/gi, `$&${ZERO_WIDTH_SPACE}`)
  );
}

function controlSymbol(character: string): string {
  const unit = character.charCodeAt(0);
  return unit < 0x20 ? String.fromCharCode(0x2400 + unit) : '\ufffd';
}
