--TEST--
The installer picks a Java that a web server can read, and leaves another PHP's installation alone
--SKIPIF--
<?php
if (!glob('/usr/lib/jvm/*/release') && !glob('/opt/java/*/release')) die('skip needs a Java that is installed for all users');
if (!(fileperms(sys_get_temp_dir()) & 1)) die('skip needs a temporary folder that all users may enter');
?>
--FILE--
<?php
require __DIR__ . '/support/files.php';

// The installer needs only these files. The real prepare-jvm takes seconds, and install.phpt runs it.
umask(022);
$top = scratch();
mkdir("$top/lib/php", recursive: true);
run(['cp', dirname(extension(), 2) . '/jdk.sh', "$top/lib"]);
run(['cp', extension(), dirname(extension()) . '/install', "$top/lib/php"]);
file_put_contents("$top/lib/php/prepare-jvm", "#!/bin/sh\n");
chmod("$top/lib/php/prepare-jvm", 0755);

$private = "$top/home/.sdkman/candidates/java/99";
mkdir("$private/lib/server", recursive: true);
mkdir("$private/bin");
chmod("$top/home", 0700);
file_put_contents("$private/release", "JAVA_VERSION=\"99\"\n");
touch("$private/lib/server/libjvm.so");
symlink('/bin/true', "$private/bin/java");

$install = function (string $named = '') use ($top): void {
    $command = ["$top/lib/php/install", '--prefix', "$top/usr", '--ini-dir', "$top/ini", '--php', PHP_BINARY];
    $output = run($command, ['HOME' => "$top/home", 'STORMBRIDGE_JAVA_HOME' => $named]);
    echo str_replace($top, '', $output . file_get_contents("$top/ini/repasm.ini")), "\n";
};

echo "The newest Java is in a private home:\n";
$install();
echo "The user names that Java:\n";
$install($private);
echo "An earlier installation has pinned it, and belongs to another PHP:\n";
file_put_contents("$top/usr/lib/stormbridge/php/repasm.so", 'for another PHP');
$install();
echo file_get_contents("$top/usr/lib/stormbridge/php/repasm.so");
?>
--EXPECTF--
The newest Java is in a private home:
Installed /usr/lib/stormbridge and /ini/repasm.ini. Reload php-fpm or Apache to use it.
extension='/usr/lib/stormbridge/php/repasm.so'

The user names that Java:
install-php: a web server cannot read the Java in /home/.sdkman/candidates/java/99, so only its owner can use the extension
Installed /usr/lib/stormbridge and /ini/repasm.ini. Reload php-fpm or Apache to use it.
extension='/usr/lib/stormbridge/php/repasm.so'
repasm.java_home='/home/.sdkman/candidates/java/99'

An earlier installation has pinned it, and belongs to another PHP:
install-php: a web server cannot read /home/.sdkman/candidates/java/99, so /%s takes its place in /ini/repasm.ini
Installed /usr/lib/stormbridge-php8.%d and /ini/repasm.ini. Reload php-fpm or Apache to use it.
extension='/usr/lib/stormbridge-php8.%d/php/repasm.so'

for another PHP
