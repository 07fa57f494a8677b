export const samples = [
  {
    name: 'Laravel',
    text: `<?php

declare(strict_types=1);

/** Shop texts */
return [
    // About the cart
    'cart' => [
        'title' => 'It\\'s', // short
        "help"  => "Hilfe\\t\\$1 \\xc3\\xa9 \\u{1F600}",
    ],
    'cart.hint' => 'a' . "b"
        . 'c',
    404 => <<<TEXT
        Nicht "da"
          \\x41
        TEXT,
    'raw' => <<<'RAW'
$a\\n
RAW,
    'days' => ['Mo', 'Di'],
    'year' => PHP_EOL . 'x',
];
`,
    comments: ['/** Shop texts */', '// About the cart', '// short'],
  },
  {
    name: 'a variable',
    text: "<?php\n$lang = array(\n\t'a' => 'A',\n\t'b' => array('c' => 'C'), # x\n\t'd' => 'D'\n);\nreturn $lang;",
    comments: ['# x'],
  },
];
