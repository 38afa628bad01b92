--TEST--
Under php-fpm a worker outlives bad files and its limits, and a reload lets a request finish
--SKIPIF--
<?php require __DIR__ . '/support/Fpm.php'; if (!Fpm::program()) die('skip this PHP has no php-fpm'); ?>
--FILE--
<?php
require __DIR__ . '/support/Fpm.php';

$folder = scratch();
$fpm = new Fpm(1, $folder);
$load = fn (string $name) => ['call' => 'load_replay', 'arguments' => [fixture($name)]];

[$worker] = explode(' ', $fpm->get($load('duel.rep')));
$ask = fn (array $query) => print(trim(str_replace("$worker ", 'same worker ', $fpm->get($query))) . "\n");
$ask($load('map.scm'));
$ask(['call' => 'jpg_from_rep_dim', 'arguments' => [fixture('game'), fixture('duel.rep'), "$folder/out.jpg", 64]]);
$ask($load('duel.rep') + ['limit' => 1, 'seconds' => 100]);
$ask(['call' => 'get_actions', 'arguments' => [fixture('busy.rep'), 'Bot'], 'memory' => '4M']);
$ask($load('duel.rep'));
echo $fpm->workersLost(), " lost\n";

$running = $fpm->send($load('duel.rep') + ['seconds' => 1, 'started' => "$folder/started"]);
await('the request', fn () => file_exists("$folder/started"));
var_dump($fpm->reloadDuring($running) === "$worker 0");
[$successor, $code] = explode(' ', $fpm->get($load('duel.rep')));
var_dump($successor !== $worker, $code);
?>
--EXPECTF--
same worker -5
same worker 0
Fatal error: Maximum execution time of 1 second exceeded in %s
Fatal error: Allowed memory size of 4194304 bytes exhausted %s
same worker 0
0 lost
bool(true)
bool(true)
string(1) "0"
