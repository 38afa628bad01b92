--TEST--
A child forked before first use has its own JVM, and one forked later gets an error
--SKIPIF--
<?php if (!extension_loaded('pcntl')) die('skip needs pcntl'); ?>
--FILE--
<?php
require __DIR__ . '/support/files.php';

function load_in_child(): void
{
    if (pcntl_fork() === 0) {
        show(php_bw_load_replay(fixture('duel.rep')));
        exit(7);
    }
    pcntl_wait($status);
    echo 'exit ', pcntl_wexitstatus($status), "\n";
}

load_in_child();
show(php_bw_load_replay(fixture('duel.rep')));
load_in_child();
show(php_bw_load_replay(fixture('duel.rep')));
?>
--EXPECT--
0 OK
exit 7
0 OK
-1 This process was forked after RepASM's first use; fork before the first call
exit 7
0 OK
