# An image that runs `stormbridge serve`. The build's context is the folder that holds the Debian package, and the base
# must be of the release that the package was built on, or of a later one. See docs/install.md.
ARG BASE=debian:13-slim
FROM $BASE

COPY stormbridge_*.deb /tmp/
RUN apt-get update \
 && DEBIAN_FRONTEND=noninteractive apt-get install --yes --no-install-recommends /tmp/stormbridge_*.deb \
 && apt-get clean \
 && rm -rf /tmp/stormbridge_*.deb /var/lib/apt/lists/*

# This is Debian's user "nobody", by number so that Kubernetes can tell that it is not root.
USER 65534:65534
ENV STORMBRIDGE_CACHE=off
EXPOSE 8080
ENTRYPOINT ["stormbridge", "serve"]
CMD ["--host", "0.0.0.0"]
