<?php

// The one file that a site includes. It defines whichever of RepASM's and Stormbridge's functions are missing, so it
// changes nothing where the extension is loaded.

declare(strict_types=1);

if (!function_exists('php_bw_load_replay')) {
    require __DIR__ . '/src/RepAsmMap.php';
    require __DIR__ . '/src/RepAsmPlayer.php';
    require __DIR__ . '/src/repasm-functions.php';
}

if (!function_exists('stormbridge_replay')) {
    require __DIR__ . '/src/StormbridgeException.php';
    require __DIR__ . '/src/stormbridge-functions.php';

    // All is loaded now, since a script may narrow open_basedir before its first call.
    require __DIR__ . '/src/Internal/Transport.php';
    require __DIR__ . '/src/Internal/Channel.php';
    require __DIR__ . '/src/Internal/Client.php';
    require __DIR__ . '/src/Internal/CommandTransport.php';
    require __DIR__ . '/src/Internal/DataCall.php';
    require __DIR__ . '/src/Internal/Deadline.php';
    require __DIR__ . '/src/Internal/Failure.php';
    require __DIR__ . '/src/Internal/GameFolder.php';
    require __DIR__ . '/src/Internal/HttpResponse.php';
    require __DIR__ . '/src/Internal/InputFile.php';
    require __DIR__ . '/src/Internal/LocalPath.php';
    require __DIR__ . '/src/Internal/MemoryLimit.php';
    require __DIR__ . '/src/Internal/OutputFile.php';
    require __DIR__ . '/src/Internal/RepAsmCall.php';
    require __DIR__ . '/src/Internal/Reply.php';
    require __DIR__ . '/src/Internal/SafeText.php';
    require __DIR__ . '/src/Internal/ServiceTransport.php';
    require __DIR__ . '/src/Internal/Settings.php';
    require __DIR__ . '/src/Internal/Warnings.php';
}
