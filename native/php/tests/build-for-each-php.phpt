--TEST--
One build folder follows the PHP on the PATH, and refuses one that is too old or thread-safe
--FILE--
<?php
require __DIR__ . '/support/files.php';

// This project configures the extension and compiles nothing, so a PHP needs only a php-config and one header.
$top = scratch();
$root = project('.');
mkdir("$top/native");
run(['cp', project('native/build'), "$top/native"]);
file_put_contents("$top/CMakeLists.txt", <<<END
    cmake_minimum_required(VERSION 3.18)
    set(CMAKE_C_COMPILER_FORCED TRUE)
    project(trial C)
    set(PROJECT_SOURCE_DIR "$root")
    set(debian_properties "$top/debian.properties")
    function(report_missing what)
      message("\${what}")
    endfunction()
    add_subdirectory("$root/native/php" extension EXCLUDE_FROM_ALL)
    END);

foreach ([80113 => '', 80500 => '', 80400 => '#define ZTS 1', 80030 => ''] as $version => $header) {
    mkdir("$top/php-$version/main", recursive: true);
    file_put_contents("$top/php-$version/main/php_config.h", "$header\n");
    $config = "$top/php-$version/php-config";
    file_put_contents($config, "#!/bin/sh\nif [ \$1 = --include-dir ]; then echo $top/php-$version; else echo $version; fi\n");
    chmod($config, 0755);

    $environment = ['PATH' => dirname($config) . ':' . getenv('PATH'), 'PHP_CONFIG' => ''];
    $log = run(["$top/native/build", "$top/build", '-DCMAKE_EXPORT_COMPILE_COMMANDS=ON'], $environment);
    if (preg_match('/the PHP extension is not built.*/', $log, $found)
        || preg_match('~php-\d+/Zend~', file_get_contents("$top/build/compile_commands.json"), $found)) {
        echo "$version: $found[0]\n";
    }
}
?>
--EXPECTF--
80113: php-80113/Zend
80500: php-80500/Zend
80400: the PHP extension is not built: this PHP is thread-safe (ZTS); %s
80030: the PHP extension is not built: it needs PHP 8.1 or later; %s
