--TEST--
The stormbridge_* functions throw an exception whose code is the kind of failure
--FILE--
<?php
require __DIR__ . '/support/files.php';

function attempt(callable $call): void
{
    try {
        $call();
        echo "no failure\n";
    } catch (StormbridgeException $e) {
        $kinds = array_flip((new ReflectionClass($e))->getConstants());
        echo $kinds[$e->getCode()], ' ', $e->getMessage(), $e->getMessage() === stormbridge_last_error() ? "\n" : " differs\n";
    } catch (ValueError $e) {
        echo $e->getMessage(), "\n";
    }
}

var_dump(get_parent_class(StormbridgeException::class));
chdir(dirname(fixture('duel.rep')));
$cut = substr(file_get_contents('duel.rep'), 0, -20);

echo "Files:\n";
attempt(fn () => stormbridge_replay('missing.rep'));
attempt(fn () => stormbridge_map(''));
attempt(fn () => stormbridge_replay('map.scm'));
attempt(fn () => stormbridge_map_from_string(''));
attempt(fn () => stormbridge_replay_from_string($cut));
attempt(fn () => stormbridge_replay_from_string($cut, ['partial']));

echo "Arguments:\n";
attempt(fn () => stormbridge_replay("duel.rep\0"));
attempt(fn () => stormbridge_replay('duel.rep', ['chats']));
attempt(fn () => stormbridge_replay('duel.rep', ['chat' => true]));
attempt(fn () => stormbridge_render('duel.rep', ['size' => 0]));
attempt(fn () => stormbridge_render('duel.rep', ['size' => 1.5]));
attempt(fn () => stormbridge_render('duel.rep', ['overlays' => ['bases', ['height']]]));
attempt(fn () => stormbridge_render('duel.rep', ['png']));
attempt(fn () => stormbridge_render('duel.rep', ['game_data' => "game\0"]));
attempt(fn () => stormbridge_render('duel.rep', ['game_data' => 'nowhere']));

echo "Settings:\n";
foreach (['large', 'maxInputBytes=100'] as $limits) {
    ini_set('repasm.limits', $limits);
    attempt(fn () => stormbridge_replay_from_string($cut));
}
ini_set('repasm.limits', '');
ini_set('memory_limit', '12M');
attempt(fn () => stormbridge_replay('busy.rep', ['commands']));
ini_set('open_basedir', dirname(getcwd(), 3) . ':' . sys_get_temp_dir());
attempt(fn () => stormbridge_map("/outside/\n\xFF.scm"));
attempt(fn () => stormbridge_render_from_string(file_get_contents('map.scm'), ['game_data' => '/outside']));
?>
--EXPECTF--
string(16) "RuntimeException"
Files:
IO missing.rep: No such file or directory
IO : No such file or directory
WRONG_KIND map.scm: not a StarCraft: Brood War replay
WRONG_KIND (string): the file is empty
TRUNCATED (string): the replay is cut short in its map
no failure
Arguments:
stormbridge_replay(): Argument #1 ($path) must not contain any null bytes
INVALID_ARGUMENT $include cannot hold 'chats'; choose from %schat%s
INVALID_ARGUMENT $include must hold only strings
INVALID_ARGUMENT size must be a number from 1 to 2147483647
INVALID_ARGUMENT $options must hold only strings, integers, booleans and lists of strings
INVALID_ARGUMENT $options must hold only strings, integers, booleans and lists of strings
INVALID_ARGUMENT $options cannot hold '0'; choose from size, %s
INVALID_ARGUMENT game_data must not contain any null bytes
GAME_DATA %s/nowhere: cannot read the game folder: No such file or directory
Settings:
INVALID_ARGUMENT repasm.limits: 'large' is not a setting such as maxInputBytes=8M
LIMIT_EXCEEDED (string): the file is larger than the limit of 100 bytes (maxInputBytes)
LIMIT_EXCEEDED The result does not fit in memory_limit
IO Not within the paths that open_basedir allows: /outside/\x0A\xFF.scm
IO Not within the paths that open_basedir allows: /outside
