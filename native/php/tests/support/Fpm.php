<?php

declare(strict_types=1);

require_once __DIR__ . '/files.php';

/** A php-fpm of our own on loopback, and as much of a FastCGI client as it takes to ask it for site.php. */
final class Fpm
{
    private const BEGIN = 1;
    private const END = 3;
    private const PARAMETERS = 4;
    private const INPUT = 5;
    private const OUTPUT = 6;
    private const SIGUSR2 = 12;

    private readonly string $address;
    private readonly string $log;
    /** @var resource */
    private $master;

    public function __construct(int $workers, string $folder)
    {
        $this->address = free_loopback_address();
        $this->log = "$folder/fpm.log";
        file_put_contents("$folder/fpm.conf", <<<END
            [global]
            error_log = $this->log
            process_control_timeout = 60
            [site]
            listen = $this->address
            pm = static
            pm.max_children = $workers
            END);
        $command = [self::program(), '-n', '-F', '-R', '-y', "$folder/fpm.conf", '-dextension=' . extension()];
        $this->master = proc_open($command, [1 => ['file', '/dev/null', 'w'], 2 => ['redirect', 1]], $pipes);
        $this->awaitStart(1);
    }

    /** Returns the php-fpm that was installed with this PHP, if there is one. */
    public static function program(): ?string
    {
        $program = dirname(PHP_BINARY, 2) . '/sbin/php-fpm';
        $names = [$program . PHP_MAJOR_VERSION . '.' . PHP_MINOR_VERSION, $program];
        return current(array_filter($names, 'is_executable')) ?: null;
    }

    /**
     * @param array<string, string|int> $query
     * @return resource a connection to pass to receive()
     */
    public function send(array $query)
    {
        $parameters = '';
        $script = __DIR__ . '/site.php';
        $values = ['REQUEST_METHOD' => 'GET', 'SCRIPT_FILENAME' => $script, 'QUERY_STRING' => http_build_query($query)];
        foreach ($values as $name => $value) {
            $parameters .= pack('NN', strlen($name) | 1 << 31, strlen($value) | 1 << 31) . $name . $value;
        }
        $connection = stream_socket_client("tcp://$this->address");
        fwrite($connection, self::record(self::BEGIN, pack('nx6', 1)) . self::record(self::PARAMETERS, $parameters)
            . self::record(self::PARAMETERS, '') . self::record(self::INPUT, ''));
        return $connection;
    }

    /** @param resource $connection */
    public function receive($connection): string
    {
        $output = '';
        do {
            $header = stream_get_contents($connection, 8);
            if (strlen($header) < 8) {
                throw new RuntimeException('the worker hung up');
            }
            $record = unpack('x/Ctype/x2/nsize/Cpadding', $header);
            $content = stream_get_contents($connection, $record['size'] + $record['padding']);
            $output .= $record['type'] === self::OUTPUT ? substr($content, 0, $record['size']) : '';
        } while ($record['type'] !== self::END);
        fclose($connection);
        return explode("\r\n\r\n", $output, 2)[1];
    }

    /** @param array<string, string|int> $query */
    public function get(array $query): string
    {
        return $this->receive($this->send($query));
    }

    /**
     * Asks for a graceful reload while a request runs, and returns that request's output.
     *
     * @param resource $connection
     */
    public function reloadDuring($connection): string
    {
        proc_terminate($this->master, self::SIGUSR2);
        $output = $this->receive($connection);
        $this->awaitStart(2);
        return $output;
    }

    public function workersLost(): int
    {
        return substr_count(file_get_contents($this->log), ' exited ');
    }

    public function __destruct()
    {
        proc_terminate($this->master);
        proc_close($this->master);
    }

    private function awaitStart(int $times): void
    {
        await('php-fpm', fn () => substr_count((string) @file_get_contents($this->log), 'ready to handle') >= $times);
    }

    private static function record(int $type, string $content): string
    {
        return pack('CCnnx2', 1, $type, 1, strlen($content)) . $content;
    }
}
