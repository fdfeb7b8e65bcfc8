// Each form of string and comment, from the languages' references. All hold brackets or quotes that are not code.
import type { DialectName } from '../../../src/syntax/dialects.js'

const r = String.raw
const SLASH_COMMENTS = ['// { " it\'s\n', '/* } " // */', '/**/', '/***/']
const NESTED_COMMENTS = [...SLASH_COMMENTS, '/* { /* " */ ( */']

interface Forms {
  strings: string[]
  comments: string[]
  /** Makes a string that interpolates some code. */
  templates: ((code: string) => string)[]
}

export const FORMS: Record<DialectName, Forms> = {
  swift: {
    strings: [
      ...['""', r`"\\"`, r`"\" {"`, r`"\\("`, '"// /*"', '"""\n  " "" { \\"""\n  """'],
      ...[r`#"\("#`, r`#"\"#`, '#"""#', '##"{"# }"##', '#"""\n"""\n"""#'],
      ...[r`/["{]\/\(/`, '#/ " / { /#', '#/\n  " {\n/#'],
    ],
    comments: NESTED_COMMENTS,
    templates: [
      (code) => `"{\\(${code})"`,
      (code) => `#""\\#(${code})\\("#`,
      (code) => `"""\n\\(${code})"\n"""`,
    ],
  },
  kotlin: {
    strings: [
      ...['""', r`"\\"`, r`"\" {"`, '"\\${"', '"$"', '"""\\"""', '""""{""""', '"""\n// "\n"""'],
      ...['$$"${"', '$$"""${ $a"""', `'"'`, r`'\''`, "'{'", r`'\u007B'`],
    ],
    comments: NESTED_COMMENTS,
    templates: [
      (code) => `"($a\${${code}}"`,
      (code) => `"""\\\${${code}}""""`,
      (code) => `$$"\${$$\{${code}}"`,
    ],
  },
  java: {
    strings: ['""', r`"\\"`, '"${"', '"""\n \\""" { "\n"""', `'"'`, r`'\''`],
    comments: [...SLASH_COMMENTS, '/* /* */'],
    templates: [],
  },
  'c++': {
    strings: [
      ...['""', r`"\\"`, '"{\\\n"', '@"}"', 'u8"("', `L'"'`, r`'\''`, "'{{{{'"],
      ...[r`R"(\)"`, 'R"a-b(\n)" {\n)a-b"', 'u8R"(")"'],
    ],
    comments: [...SLASH_COMMENTS, '/* /* */', '// a \\\n {\n'],
    templates: [],
  },
  groovy: {
    strings: [
      "''",
      "'${'",
      r`'\''`,
      "'''\n' {\n'''",
      '"""\n" \\${\n"""',
      r`/a\/"{'/`,
      '/\n{/',
      '$/ / $$ $/$ {" /$',
    ],
    comments: [...SLASH_COMMENTS, '/* /* */'],
    templates: [(code) => `"'$a\${${code}}"`, (code) => `"""{\${${code}}"""`, (code) => `/"\${${code}}/`],
  },
  ruby: {
    strings: [
      ...["'#{'", "'a\n\\''", '"\\#{"', '"# {\n"', '`echo "{`', '/#["(]/', '?"', '?('],
      ...['%w[a [b] " #{]', '%q(a (b) \\) {)', '%r{a{2}"}', '%(")', '%Q|{|', '%i<a <b>>'],
    ],
    comments: ['# { " it\'s\n', '\n=begin\n{ "\n=end\n'],
    templates: [(code) => `"'#{${code}}"`, (code) => `%W[" #{${code}}]`, (code) => `/(#{${code}}/`],
  },
  cmake: {
    strings: ['""', r`"\" ("`, '"# (\n"', '[[ " ( ]]', '[=[ ]] ) ]=]'],
    comments: ['# ( "\n', '#[[\n( "\n]]', '#[==[ ]] ) ]==]'],
    templates: [],
  },
  javascript: {
    strings: ["'{'", r`"\""`, '`\n"\\${`', r`/"\/(/`],
    comments: SLASH_COMMENTS,
    templates: [(code) => `\`"\${${code}}\``],
  },
}
