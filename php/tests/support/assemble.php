<?php

// Fills a folder with the tests for one transport: the package's own, and those of the extension's that are not about
// its JVM or its installation.
// usage: php assemble.php program|service FOLDER

declare(strict_types=1);

// Composer copies this file into sites, where a web server must not run it.
PHP_SAPI === 'cli' || exit;

const SHARED_TESTS = [
    'arguments', 'corpus-*', 'data-*', 'encoding', 'game-data', 'generations', 'habits-*', 'limits', 'manual-examples',
    'open-basedir', 'paths', 'readme', 'shapes', 'upload-page',
];

/**
 * Returns the edits that the extension's tests need, as patterns and their replacements by the name of the test. Each
 * is a difference that docs/php.md lists.
 *
 * @return array<string, array<string, string>>
 */
function differences(string $transport): array
{
    $all = [
        // PHP has no ini settings for an extension that is not loaded, and so cannot refuse a wrong one either.
        'encoding' => ["/var_dump\(ini_set\('repasm.*\n/" => '', "/bool\(false\)\n/" => ''],
        // PHP words its own errors differently for a function that is written in PHP.
        'arguments' => [
            '/--EXPECT--/' => '--EXPECTF--',
            '/(php_bw_load_replay\(\)) expects exactly 1 argument, 0 given/' => 'Too few arguments to function $1%s',
            '/of type int, string given/' => 'of type ?int, string given%s',
        ],
        // See RepAsmPlayer::__get.
        'habits-results' => ["/\nWarning: Undefined property: RepAsmPlayer.*\n/" => ''],
    ];
    $ofService = [
        // The service draws with its own game data, so it cannot tell that the site's archives lack the graphics.
        'corpus-errors' => [
            '/\$ours = /' => 'if (in_array("{mpq_dir_no_graphics}", $line->args, true)) return "unseen"; $0',
            '/errors: 86 same/' => "errors: 82 same\nerrors: 4 unseen",
        ],
    ];
    return $transport === 'service' ? $all + $ofService : $all;
}

function copy_into(string $folder, string $pattern): void
{
    foreach (glob($pattern) as $file) {
        copy($file, "$folder/" . basename($file));
    }
}

[, $transport, $folder] = $argv;
$ofPackage = dirname(__DIR__);
$ofExtension = dirname(__DIR__, 3) . '/native/php/tests';
mkdir("$folder/support", 0777, true);
symlink('../fixtures', "$folder/fixtures");
copy_into("$folder/support", "$ofExtension/support/*.php");
copy_into("$folder/support", "$ofPackage/support/*.php");
copy_into($folder, "$ofPackage/{$transport}-*.phpt");
copy_into($folder, "$ofPackage/package-*.phpt");

// The extension's tests are written in PHP 8.1.
foreach (PHP_VERSION_ID >= 80100 ? SHARED_TESTS : [] as $pattern) {
    foreach (glob("$ofExtension/$pattern.phpt") as $file) {
        $name = basename($file, '.phpt');
        // That test changes the game's files between calls, and the service never reads the site's.
        if ($name === 'game-data' && $transport === 'service') {
            continue;
        }
        $edits = (differences($transport)[$name] ?? []) + [
            "/ini_set\('repasm\.(\w+)', /" => "putenv(strtoupper('repasm_$1=') . ",
        ];
        if ($transport === 'service' && strpos($name, 'corpus-') === 0) {
            $edits['/^--FILE--$/m'] = "--ENV--\nSTORMBRIDGE_URL=" . getenv('REPASM_CORPUS_URL') . "\n--FILE--";
        }
        file_put_contents("$folder/$name.phpt", preg_replace(array_keys($edits), $edits, file_get_contents($file)));
    }
}
