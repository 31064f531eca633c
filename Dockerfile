FROM node:22-bookworm-slim AS build
WORKDIR /build
COPY package.json package-lock.json ./
RUN npm ci --ignore-scripts --no-audit --no-fund
COPY tsconfig.json ./
COPY scripts scripts
COPY src src
RUN node scripts/build.mjs
RUN npm prune --omit=dev --ignore-scripts --no-audit --no-fund

FROM node:22-bookworm-slim
WORKDIR /app
COPY --from=build /build/node_modules node_modules
COPY --from=build /build/dist dist
COPY package.json ./
COPY openapi openapi
COPY examples examples
COPY docker/healthcheck.mjs ./
RUN mkdir /data && chown node:node /data
ENV NODE_ENV=production SHAPEGATE_DATA=/data SHAPEGATE_HOST=0.0.0.0
USER node
VOLUME /data
EXPOSE 8059
HEALTHCHECK --interval=15s --timeout=10s --start-period=30s CMD ["node", "healthcheck.mjs"]
ENTRYPOINT ["node", "dist/shapegate.js"]
CMD ["serve"]
