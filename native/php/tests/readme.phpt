--TEST--
The README's PHP runs as it stands
--FILE--
<?php
require __DIR__ . '/support/files.php';

chdir(scratch());
mkdir('examples');
copy(project('examples/sample.rep'), 'examples/sample.rep');
preg_match('/```php\n(.*?)```/s', file_get_contents(project('README.md')), $block);
eval($block[1]);
echo "\n", size_of('map.jpg'), "\n";
?>
--EXPECT--
TvP on Stormbridge Bay
512x512 image/jpeg
