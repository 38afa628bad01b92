<?php

declare(strict_types=1);

namespace Stormbridge\Internal;

use Exception;

/**
 * Why a call failed. A RepASM function returns it as an ErrorCode and an ErrorString, and a stormbridge_* function
 * throws it as a StormbridgeException. The message is the explanation, in UTF-8.
 */
final class Failure extends Exception
{
    public const GENERAL_ERROR = -1;

    public int $errorCode = self::GENERAL_ERROR;
    public string $errorString;

    /** Makes a failure with one text for both kinds of function. The code is a constant of StormbridgeException. */
    public function __construct(int $code, string $text)
    {
        parent::__construct(SafeText::printable($text), $code);
        $this->errorString = $text;
    }

    /** Sets the code and the text that a RepASM function gives in place of the explanation. */
    public function inRepAsm(int $errorCode, string $errorString): self
    {
        $this->errorCode = $errorCode;
        $this->errorString = $errorString;
        return $this;
    }
}
