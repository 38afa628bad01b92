<?php

// The site behind Fpm.php: it makes the call that the query names, and prints the worker's pid and the ErrorCode.

ini_set('html_errors', '0');
set_time_limit((int) ($_GET['limit'] ?? 0));
ini_set('memory_limit', $_GET['memory'] ?? '128M');
if (isset($_GET['started'])) {
    touch($_GET['started']);
}
// An error that is left over from the worker's previous request would show in the output.
echo stormbridge_last_error();
$end = microtime(true) + ($_GET['seconds'] ?? 0);
do {
    $result = ('php_bw_' . $_GET['call'])(...$_GET['arguments']);
} while (microtime(true) < $end);
echo getmypid(), ' ', $result->ErrorCode;
