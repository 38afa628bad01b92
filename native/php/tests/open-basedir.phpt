--TEST--
open_basedir holds for what is read, what is written and game data, through links too
--FILE--
<?php
require __DIR__ . '/support/files.php';

chdir($top = scratch());
mkdir('site/game', recursive: true);
run(['cp', '-R', fixture('duel.rep'), fixture('map.scm'), fixture('game'), '.']);
run(['cp', 'duel.rep', 'map.scm', 'site']);
touch('kept');
symlink("$top/duel.rep", 'site/link.rep');
symlink("$top/kept", 'site/link.jpg');
symlink("$top/game/stardat.mpq", 'site/game/StarDat.MPQ');
chdir('site');
ini_set('open_basedir', "$top/site");

show(php_bw_load_replay('duel.rep'));
show(php_bw_jpg_from_scm_dim('', 'map.scm', 'out.jpg', 32));
show(php_bw_load_replay('../duel.rep'));
show(php_bw_load_replay('../missing.rep'));
show(php_bw_get_actions('link.rep', 'Ann'));
show(php_bw_load_scm('../map.scm'));
show(php_bw_extract_map('duel.rep', '../out.scm'));
show(php_bw_jpg_from_rep_dim('', 'duel.rep', 'link.jpg', 32));
show(php_bw_jpg_from_rep_ratio('../game', 'duel.rep', 'out.jpg', 32));
show(php_bw_jpg_from_scm_ratio('game', 'map.scm', 'out.jpg', 32));
echo run(['find', $top, '-maxdepth', '1', '(', '-name', 'out.*', '-o', '-empty', ')', '-printf', '%f']);
?>
--EXPECTF--
0 OK
0
-1 Not within the paths that open_basedir allows: ../duel.rep
-1 Not within the paths that open_basedir allows: ../missing.rep
-1 Not within the paths that open_basedir allows: link.rep
-1 Not within the paths that open_basedir allows: ../map.scm
-1 Not within the paths that open_basedir allows: ../out.scm
-1 Not within the paths that open_basedir allows: link.jpg
-1 Not within the paths that open_basedir allows: ../game
-1 Not within the paths that open_basedir allows: %s/game/StarDat.MPQ
kept
