--TEST--
Paths follow the working directory, hold any bytes, and need no extension, with both engines
--FILE--
<?php
require __DIR__ . '/support/files.php';

show(php_bw_load_replay(fixture('duel.rep')));
foreach (['java' => "caf\xE9 %41", 'stormlib' => "지도\xFF"] as $engine => $folder) {
    ini_set('repasm.engine', $engine);
    chdir(scratch());
    mkdir($folder);
    run(['cp', fixture('game/stardat.mpq'), fixture('game/broodat.mpq'), $folder]);
    copy(fixture('duel.rep'), "$folder/phpA1b2C3");
    echo "$engine:\n";
    show(php_bw_extract_map("$folder/phpA1b2C3", "$folder/\xFE"));
    echo php_bw_load_scm("./$folder/../$folder/\xFE")->Map, "\n";
    show(php_bw_jpg_from_scm_dim($folder, "$folder/\xFE", "\xFD", 32));
    echo size_of("\xFD"), "\n";
}

echo "Errors quote a path as it was passed:\n";
$errors = [
    php_bw_load_scm("no\xFF.scm"),
    php_bw_jpg_from_scm_dim("no\xFF", fixture('map.scm'), 'out.jpg', 32),
    php_bw_jpg_from_scm_dim('', fixture('map.scm'), "no\xFF/out.jpg", 32),
    php_bw_load_replay(''),
    php_bw_load_replay(fixture('duel.rep') . '/below'),
    php_bw_load_replay('php://stdin'),
];
foreach ($errors as $error) {
    echo "$error->ErrorCode ", addcslashes($error->ErrorString, "\x80..\xFF"), "\n";
}
var_dump(php_bw_load_replay(str_repeat('long', 5000))->ErrorCode !== 0);
?>
--EXPECT--
0 OK
java:
0 OK
Twin <Lakes>
0
32x32 image/jpeg
stormlib:
0 OK
Twin <Lakes>
0
32x32 image/jpeg
Errors quote a path as it was passed:
-1 Unable to load file no\377.scm
-1 Unable to load file no\377/broodat.mpq
-1 Could not save to  : no\377/out.jpg
2 No such file or directory
20 Not a directory
2 No such file or directory
bool(true)
