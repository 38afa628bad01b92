--TEST--
repasm.limits changes a limit from one call to the next
--FILE--
<?php
require __DIR__ . '/support/files.php';

foreach (['maxInputBytes=100', 'maxInputBytes=1M, maxSections=500', 'large', ''] as $limits) {
    ini_set('repasm.limits', $limits);
    show(php_bw_load_replay(fixture('korean.rep')));
}
?>
--EXPECTF--
-1 %s limit of 100 bytes (maxInputBytes)
0 OK
-1 repasm.limits: 'large' is not a setting such as maxInputBytes=8M
0 OK
