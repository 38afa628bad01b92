--TEST--
The module has the name, table and constants of the original, and loading it starts no JVM
--FILE--
<?php
require __DIR__ . '/support/files.php';

$module = new ReflectionExtension('repasm');
$module->info();
foreach ($module->getConstants() as $name => $value) {
    echo "$name=", var_export($value), "\n";
}
var_dump(phpversion('RepASM'), str_contains(file_get_contents('/proc/self/maps'), 'libjvm'));
?>
--EXPECTF--
RepASM

StarCraft Replay Parser => enabled
Version => 4.1.3
Minimap extraction => available
Stormbridge version => %d.%d.%s
Java => %d%S in /%s (starts at the first call)
Java heap => 512M
Java crash reports => /%s/repasm-crashes-%d

Directive => Local Value => Master Value
repasm.encoding => bytes => bytes
repasm.engine => java => java
repasm.limits => no value => no value
repasm.java_home => no value => no value
repasm.heap_size => 512M => 512M
RENDER_NOTHING=0
RENDER_DOODADS=1
RENDER_RESOURCES=2
RENDER_STARTING_LOCATIONS=4
RENDER_UNITS=8
RENDER_ALL=15
REPASM_HIGH_QUALITY=1
REPASM_LOW_QUALITY=0
REPASM_ALL_ACTIONS=0
REPASM_BUILD_ACTIONS=1
REPASM_HOTKEY_ACTIONS=2
REPASM_RESEARCH_ACTIONS=4
REPASM_UPGRADE_ACTIONS=8
REPASM_APM=-1
string(5) "4.1.3"
bool(false)
